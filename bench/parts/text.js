// Cold builds of text that people wrote, against Hugo.
import { contest } from '../contest.js'
import { hugo } from '../peers.js'
import { asPosts, foldersOfText, readmes } from '../real-text.js'
import { makeHugoSite, makeSite, writeTree } from '../sites.js'

export default function (bench) {
  const inputs = [{ ...readmes(), rounds: 5, atMost: 0.9 }]
  if (bench.folders.length > 0) inputs.push({ ...foldersOfText(bench.folders), rounds: 11, atMost: 1 })
  return inputs.flatMap(({ name, files, rounds, atMost }) => {
    const filling = (make, posts) => (site) => writeTree(make(site, 0), asPosts(files, posts))
    const peer = { tool: hugo(), make: filling(makeHugoSite, 'content/posts'), args: ['--logLevel', 'error'], atMost }
    return contest(bench, { name, rounds, pages: files.length, make: filling(makeSite, 'posts'), peers: [peer] })
  })
}
