import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import"./chunk-55CDFFVJ.js";var c=(o,s)=>({usage:"[command]",summary:"Show the commands, or the flags of one",flags:{},maxPositionals:1,async run({positionals:[n]}){return console.log(n===void 0?await g(o,s):d(n,await s(n))),0}});async function g(o,s){let n=[];for(let t of o){let{usage:r,summary:a}=await s(t);n.push([`goo ${t} ${r}`,a])}return n.push(["goo --version","Show the version"]),`Usage: goo <command>

${i(n)}

Exit status: 0 done, 1 the site has errors, 2 wrong usage.`}function d(o,{usage:s,summary:n,flags:t}){let r=Object.entries(t).map(([a,{value:e,help:m}])=>[`--${a} ${e??""}`,m]);return[`Usage: goo ${o} ${s}`,`${n}.`,i(r)].join(`

`).trimEnd()}function i(o){let s=Math.max(0,...o.map(([n])=>n.length));return o.map(([n,t])=>`  ${n.padEnd(s)}  ${t}`).join(`
`)}export{c as helpCommand};
