import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
var a=class{constructor(t,e){this.path=t;this.text=e}path;text;lineStarts;at(t,e=0){return{file:this,offset:t,length:e}}position(t){let e=this.starts(),n=Math.max(0,Math.min(t,this.text.length)),r=l(e.length,s=>e[s],n);return{line:r+1,column:n-e[r]+1}}offsetOf(t,e=1){let n=this.starts(),r=Math.max(0,Math.min(t-1,n.length-1)),s=(n[r+1]??this.text.length+1)-1;return Math.min(n[r]+Math.max(0,e-1),s)}lineText(t){
return this.text.slice(this.offsetOf(t),this.offsetOf(t,1/0))}starts(){if(this.lineStarts)return this.lineStarts;let t=[0];for(let e=this.text.indexOf(`
`);e>=0;e=this.text.indexOf(`
`,e+1))t.push(e+1);return this.lineStarts=t}};function o({file:i,offset:t}){return`${i.path}:${i.position(t).line}`}function l(i,t,e){let n=0,r=i-1;for(;n<r;){let s=n+r+1>>1;t(s)<=e?n=s:r=s-1}return n}export{a,o as b,l as c};
