// workerd takes seconds to load the source, and does so for each file. So there the whole suite is this one file.
import { describe } from 'vitest'

for (const [path, load] of Object.entries(import.meta.glob('./*.test.ts'))) describe(path.slice(2), load)
