import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
var i=class{constructor(t,e){this.path=t;this.text=e}path;text;lineStarts;at(t,e=0){return{file:this,offset:t,length:e}}position(t){let e=this.starts(),r=Math.max(0,Math.min(t,this.text.length)),s=l(e,r)-1;return{line:s+1,column:r-e[s]+1}}offsetOf(t,e=1){let r=this.starts(),s=Math.max(0,Math.min(t-1,r.length-1)),o=(r[s+1]??this.text.length+1)-1;return Math.min(r[s]+Math.max(0,e-1),o)}lineText(t){return this.
text.slice(this.offsetOf(t),this.offsetOf(t,1/0))}starts(){return this.lineStarts??=a(this.text)}};function u({file:n,offset:t}){return`${n.path}:${n.position(t).line}`}var c=({file:n,offset:t,length:e})=>n.text.slice(t,t+e);function a(n){let t=[0];for(let e=n.indexOf(`
`);e>=0;e=n.indexOf(`
`,e+1))t.push(e+1);return t}function l(n,t){let e=0;for(let r=n.length;e<r;){let s=e+r>>>1;n[s]<=t?e=s+1:r=s}return e}export{i as a,u as b,c,a as d,l as e};
