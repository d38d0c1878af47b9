const require=process.getBuiltinModule('node:module').createRequire(import.meta.url);
import{a as o}from"./chunk-ZRZ44I5Q.js";import"./chunk-73UOTOUY.js";import"./chunk-ABBNHNVC.js";import"./chunk-DSEOKZH6.js";import"./chunk-6YZZZMUO.js";import"./chunk-ELP2VHU7.js";import"./chunk-ZLRA4YFA.js";import"./chunk-MPMP63FA.js";import"./chunk-HGQINCBJ.js";import"./chunk-LOENIYGF.js";import"./chunk-CGH3U3NA.js";import"./chunk-LWTTZFI2.js";
import"./chunk-WTDU6PAA.js";export{o as vouchedUrl};
