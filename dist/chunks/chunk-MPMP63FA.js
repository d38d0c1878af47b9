const require=process.getBuiltinModule('node:module').createRequire(import.meta.url);
var f={file:"100644",link:"120000",submodule:"160000"};async function u(o,n){let r=await o(["ls-tree","-r","-z",n]),t=new Map;for(let[,e="",i="",s=""]of r.toString("latin1").matchAll(/(\d+) \w+ (\w+)\t([^\0]*)\0/g)){let a=Buffer.from(s,"latin1");t.set(a.toString(),{mode:e,id:i,rawPath:a})}return t}async function c(o,n){if(n.length===0)return[];let r=await o(["cat-file","--batch"],{input:[`${n.join(
`
`)}
`]}),t=0;return n.map(()=>{let e=r.indexOf(`
`,t)+1,i=r.toString("latin1",t,e).split(" ")[2];return t=i===void 0?e:e+Number(i)+1,i===void 0?void 0:r.subarray(e,t-1)})}export{f as a,u as b,c};
