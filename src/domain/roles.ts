/** `pairing` is the role of a link that opens one store's pairing, and nothing else. */
export const ROLES = ['admin', 'owner', 'staff', 'events', 'pairing'] as const
export type Role = (typeof ROLES)[number]
