const require=process.getBuiltinModule('node:module').createRequire(import.meta.url);
import{a as o}from"./chunk-AX3JQYMP.js";import"./chunk-XDQ3YK4T.js";import"./chunk-CGH3U3NA.js";import"./chunk-LWTTZFI2.js";import"./chunk-WTDU6PAA.js";export{o as Macros};
