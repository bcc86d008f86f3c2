import type { Role } from '../../../domain/roles.ts'
import { bilingual } from './bilingual.ts'

export const roleWords = bilingual<Record<Role, string>>(
  { admin: 'Admin', owner: 'Owner', staff: 'Staff', events: 'Automation', pairing: 'Pairing link' },
  { admin: 'Administrador', owner: 'Responsável', staff: 'Equipe', events: 'Automação', pairing: 'Link de conexão' },
)
