// workerd takes seconds to load the source, and does so for each file. So there the whole suite is this one file.
import { describe } from 'vitest'

const files = import.meta.glob(['./*.test.ts', '../releases/*.workerd.ts'])
for (const [path, load] of Object.entries(files)) describe(path.replace(/^\.+\//, ''), load)
