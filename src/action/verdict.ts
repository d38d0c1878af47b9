import type { BuildResult } from '../pipeline/types.ts'
import { isHtml } from '../source/paths.ts'
import { ofSeverity, type Finding } from './report/findings.ts'
import { tally, type Review } from './report/outcome.ts'

interface CheckedBuild {
  result: BuildResult
  findings: Finding[]
  review?: Review
  /** `strict` is `new`, and this is a pull request. */
  failsOnNew: boolean
}

/** Why the site must not be published, if there is a reason. */
export function buildFailure({ result, findings, review, failsOnNew }: CheckedBuild): string | undefined {
  const failed = (why: string) => `The build failed: ${why}. Nothing was published.`
  if (ofSeverity(findings, 'error').length > 0) return failed(`the site has ${tally(findings)}`)
  const counted = findings.filter(({ code }) => code !== 'lost-url')
  if (!result.ok) return failed(`the site has ${tally(counted)}, and \`strict\` is on`)
  const fresh = counted.filter(({ isOld }) => !isOld)
  if (failsOnNew && fresh.length > 0) {
    const unknown = review?.notNew ? '' : '. With no base to compare with, every warning is new'
    return failed(`the site has ${tally(fresh, 'new ')}, and \`strict\` is \`new\`${unknown}`)
  }
  // The build allows this for a site that is not yet begun. Published, it would empty the live one.
  const pages = [...result.pages, ...result.files.filter(({ path }) => isHtml(path))]
  if (pages.every(({ path }) => path === '404.html')) {
    return `${failed('the site has no page [no-pages]')} If every post is a draft or held back, add a page under \`pages\`.`
  }
  return undefined
}
