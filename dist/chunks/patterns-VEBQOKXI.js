const require=process.getBuiltinModule('node:module').createRequire(import.meta.url);
import{a as o,b as r}from"./chunk-3C5BSSFD.js";import"./chunk-CGH3U3NA.js";import"./chunk-LWTTZFI2.js";import"./chunk-WTDU6PAA.js";export{o as pathSpec,r as wildcards};
