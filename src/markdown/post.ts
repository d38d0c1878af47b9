export { Refusal } from './document.ts'
