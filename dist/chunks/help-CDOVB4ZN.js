import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{a,b as r}from"./chunk-YGK6S5BT.js";import"./chunk-DIM6GBK5.js";import"./chunk-NUSGVTNL.js";import"./chunk-55CDFFVJ.js";var f={usage:"[command]",summary:"Show the commands, or the flags of one",flags:{},maxPositionals:1,async run({positionals:[n]}){return console.log(n===void 0?await d():u(n,await r(n))),0}};async function d(){let n=[];for(let s of a.keys()){let{usage:o,summary:t}=await r(s);n.push([`goo ${s} ${o}`,t])}return n.push(["goo --version","Show the version"]),`Usage: goo <command>

${i(n)}

Exit status: 0 done, 1 the site has errors, 2 wrong usage.`}function u(n,{usage:s,summary:o,flags:t}){let m=Object.entries(t).map(([e,{value:g,help:c}])=>[`--${e} ${g??""}`,c]);return[`Usage: goo ${n} ${s}`,`${o}.`,i(m)].join(`

`).trimEnd()}function i(n){let s=Math.max(0,...n.map(([o])=>o.length));return n.map(([o,t])=>`  ${o.padEnd(s)}  ${t}`).join(`
`)}export{f as command};
