import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
function $(e){return e.replace(/[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu,r=>({"\n":"\\n","\r":"\\r","	":"\\t"})[r]??`\\u${r.charCodeAt(0).toString(16).padStart(4,"0")}`)}function m(e,r=e.file,t=(n,a)=>a){let{severity:n,code:a,cause:g,hint:c,line:u,column:p,excerpt:i}=e,s=[`${t("place",`${$(r)}:${u}:${p}`)} ${t(n,`${n}:`)} ${g} ${t("faint",`[${a}]`)}`];if(i){let o=String(u).padStart(5),l="\
 ".repeat(i.start)+t(n,"^".repeat(i.length));s.push(`${t("faint",`${o} |`)} ${i.text}`),s.push(`${t("faint",`${" ".repeat(o.length)} |`)} ${l}`)}return c&&s.push(`   ${c}`),s.join(`
`)}export{$ as a,m as b};
