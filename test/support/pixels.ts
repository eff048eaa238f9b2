import { WORDS_PER_QUAD } from '../../adapter/quad-packer';

/** The area of the sprites' boxes within the window, in screens. */
export function screensOf(packer, { width, height }) {
  packer.pack(width, height);
  let area = 0;
  for (let quad = 0; quad < packer.count; quad++) {
    const [across, down] = [width, height].map((side, axis) => {
      const corners = [0, 6, 12, 18].map((corner) => packer.vertices[quad * WORDS_PER_QUAD + corner + axis]);
      return Math.min(side, Math.max(...corners)) - Math.max(0, Math.min(...corners));
    });
    area += across * down;
  }
  return area / (width * height);
}
