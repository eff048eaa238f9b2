declare module 'maxrects-packer/dist/maxrects-packer.mjs' {
  export { Rectangle } from 'maxrects-packer/dist/geom/Rectangle';
  export { MaxRectsPacker } from 'maxrects-packer/dist/maxrects-packer';
}
