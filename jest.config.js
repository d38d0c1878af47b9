import { searchPrograms } from './scripts/embedded-programs.js'

export default {
  globals: await searchPrograms(),
  testMatch: ['<rootDir>/__tests__/**/*.test.js'],
  modulePathIgnorePatterns: ['<rootDir>/dist/', '<rootDir>/bench/'],
  extensionsToTreatAsEsm: ['.ts'],
  transform: { '\\.ts$': ['@swc/jest', { jsc: { target: 'es2022' } }] },
  // Jest would leave one core idle, which is half of a small machine.
  maxWorkers: '100%',
  testTimeout: 120_000,
  // Jest keeps each test file's modules, and a large process is slow to start others.
  workerIdleMemoryLimit: '300MB',
}
