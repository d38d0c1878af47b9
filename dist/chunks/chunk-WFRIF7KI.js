import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
function $(t){return t.replace(/[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu,n=>({"\n":"\\n","\r":"\\r","	":"\\t"})[n]??`\\u${n.charCodeAt(0).toString(16).padStart(4,"0")}`)}function m(t,n=t.file,e=(r,u)=>u){let{severity:r,code:u,cause:l,hint:o,line:a,column:g,excerpt:i}=t,s=[`${e("place",`${$(n)}:${a}:${g}`)} ${e(r,`${r}:`)} ${l} ${e("faint",`[${u}]`)}`];if(i){let c=String(a).padStart(5),p="\
 ".repeat(i.start)+e(r,"^".repeat(i.length));s.push(`${e("faint",`${c} |`)} ${i.text}`),s.push(`${e("faint",`${" ".repeat(c.length)} |`)} ${p}`)}return o&&s.push(`   ${o}`),s.join(`
`)}export{$ as a,m as b};
