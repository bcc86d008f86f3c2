export { INCIDENT_WORDS as incidents } from '../../../domain/incidents.ts'
