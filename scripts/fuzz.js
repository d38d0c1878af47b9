// Runs the property tests for longer, from a new seed. To repeat a failure: FUZZ_SEED=… npm run fuzz
import { spawnSync } from 'node:child_process'

const { FUZZ_RUNS = '20000', FUZZ_SEED = String(Date.now() % 2 ** 31) } = process.env
console.log(`FUZZ_RUNS=${FUZZ_RUNS} FUZZ_SEED=${FUZZ_SEED}`)

const { status } = spawnSync('npm test -- property.test --testTimeout=3600000', {
  shell: true,
  stdio: 'inherit',
  env: { ...process.env, FUZZ_RUNS, FUZZ_SEED },
})
process.exitCode = status ?? 1
