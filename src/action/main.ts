import { tuneEngine } from '../pipeline/tune-engine.ts'
import { fail, reportCrash } from './log.ts'
import { run } from './run.ts'

/** Ends the process once all is printed, whatever timers or sockets a plugin has left open. */
function exit(): void {
  process.stderr.write('', () => process.stdout.write('', () => process.exit()))
}

process.on('uncaughtException', (error) => {
  // While plugins run the build listens too, and makes a diagnostic of it.
  if (process.listenerCount('uncaughtException') > 1) return
  fail(reportCrash(error))
  exit()
})

tuneEngine()
await run().catch((error: unknown) => fail(reportCrash(error)))
exit()
