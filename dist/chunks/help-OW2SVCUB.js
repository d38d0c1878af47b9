const require=process.getBuiltinModule('node:module').createRequire(import.meta.url);
import"./chunk-7LGOGA3K.js";import"./chunk-LWTTZFI2.js";import"./chunk-WTDU6PAA.js";var c=(o,t)=>({usage:"[command]",summary:"Show the commands, or the flags of one",flags:{},maxPositionals:1,async run({positionals:[n]}){return console.log(n===void 0?await g(o,t):d(n,await t(n))),0}});async function g(o,t){let n=[];for(let s of o){let{usage:r,summary:a}=await t(s);n.push([`goo ${s} ${r}`,a])}return n.push(["goo --version","Show the version"]),`Usage: goo <command>

${i(n)}

Exit status: 0 done, 1 the site has errors, 2 wrong usage.`}function d(o,{usage:t,summary:n,flags:s}){let r=Object.entries(s).map(([a,{value:e,help:m}])=>[`--${a} ${e??""}`,m]);return[`Usage: goo ${o} ${t}`,`${n}.`,i(r)].join(`

`).trimEnd()}function i(o){let t=Math.max(0,...o.map(([n])=>n.length));return o.map(([n,s])=>`  ${n.padEnd(t)}  ${s}`).join(`
`)}export{c as helpCommand};
