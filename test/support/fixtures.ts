const files = import.meta.glob('../fixtures/{yampi,whapi}/*.json', { query: '?raw', import: 'default', eager: true })

/** A fixture's text, by a name such as `yampi/order.paid`. */
export const fixture = (name) => files[`../fixtures/${name}.json`]

export const fixtureNames = (service) =>
  Object.keys(files).flatMap((path) => new RegExp(`/(${service}/.+)\\.json$`).exec(path)?.[1] ?? [])
