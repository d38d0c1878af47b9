export { readSettings as readConfig } from './init/read-settings.ts'
