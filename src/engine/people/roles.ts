import type { Role } from '../../domain/roles.ts'

export type { Role }

export interface Person {
  role: Role
  /** Null for an admin, who has them all. */
  store: string | null
  /** The key's name, or the setting that holds the token. */
  name: string
}

/** The least role that a route asks for. */
export type Least = Role | 'anyone'

export function may({ role }: Person, least: Least): boolean {
  if (role === 'admin' || least === 'anyone') return true
  return role === least || (role === 'owner' && least !== 'admin')
}

export const opens = (person: Person, store: string): boolean => person.store === null || person.store === store
