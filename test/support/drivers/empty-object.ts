import { DurableObject } from 'cloudflare:workers'

export class EmptyObject extends DurableObject {}

export default {}
