import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
var o=["site.yaml","site.yml","site.json","site.toml"],n=/\.(md|markdown)$/i,i=t=>/\.html?$/i.test(t),r=t=>/^\.env/i.test(t);function l(t){let s=[];for(let e=t.indexOf("/");e>=0;e=t.indexOf("/",e+1))s.push(t.slice(0,e));return s}export{o as a,n as b,i as c,r as d,l as e};
