const require=process.getBuiltinModule('node:module').createRequire(import.meta.url);
import{a as o}from"./chunk-3NEXLBLO.js";import"./chunk-L7IZAX3R.js";import"./chunk-6PNGFNRL.js";import"./chunk-N44646Y4.js";import"./chunk-SHV3BEJT.js";import"./chunk-ELP2VHU7.js";import"./chunk-ZLRA4YFA.js";import"./chunk-MPMP63FA.js";import"./chunk-HGQINCBJ.js";import"./chunk-LOENIYGF.js";import"./chunk-7LGOGA3K.js";import"./chunk-LWTTZFI2.js";
import"./chunk-WTDU6PAA.js";export{o as vouchedUrl};
