const require=process.getBuiltinModule('node:module').createRequire(import.meta.url);
import{a as o}from"./chunk-SNL4TRCG.js";import"./chunk-XDQ3YK4T.js";import"./chunk-7LGOGA3K.js";import"./chunk-LWTTZFI2.js";import"./chunk-WTDU6PAA.js";export{o as Macros};
