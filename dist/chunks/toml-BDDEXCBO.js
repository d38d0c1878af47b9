const require=process.getBuiltinModule('node:module').createRequire(import.meta.url);
import{gc as o}from"./chunk-CGH3U3NA.js";import"./chunk-LWTTZFI2.js";import"./chunk-WTDU6PAA.js";export{o as parseToml};
