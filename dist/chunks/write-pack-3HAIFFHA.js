const require=process.getBuiltinModule('node:module').createRequire(import.meta.url);
import{b as o,d as r,e as m}from"./chunk-RY2UYCLJ.js";import"./chunk-SLR5RFN5.js";import"./chunk-Y2W3KGWC.js";import"./chunk-LAWOV27R.js";import"./chunk-7LGOGA3K.js";import"./chunk-LWTTZFI2.js";import"./chunk-WTDU6PAA.js";export{o as PackError,r as typesFileOf,m as writePack};
