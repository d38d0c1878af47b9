const require=process.getBuiltinModule('node:module').createRequire(import.meta.url);
import{Nb as n,Ob as o}from"./chunk-7LGOGA3K.js";function g(s){let i="";return o(`${s} `,{open(){},close({name:t},r){r>s.length&&!n.has(t)&&t!=="p"&&(i+=`</${t}>`)}}),i}export{g as a};
