export * from './new-files.ts'
