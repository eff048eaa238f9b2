// A desktop GPU works in 32 bits whatever a shader asks for. These edits make it work as a phone's does.
// They leave every decision to the preprocessor, so a branch that is not compiled changes nothing.

const COMMENT = /\/\/.*|\/\*[\s\S]*?\*\//g;
const DEFAULT_PRECISION = /(?<!#.*)\bprecision\s+(\w+)\s+float\s*;/g;
const VARYING = /(?<!#.*)\b(?:varying|in)\s+(?:(lowp|mediump|highp)\s+)?(float|vec[234])\s+([\w\s,[\]*+-]+);/g;
const NAME_AND_LENGTH = /(\w+)\s*(?:\[([^\]]+)\])?/;

/** Rounds to the 11 significant bits of a 16-bit float. */
const TO_HALF = ['float', 'vec2', 'vec3', 'vec4']
  .map(
    (type) => `highp ${type} simToHalf(highp ${type} simValue) {
      highp ${type} simUnit = exp2(floor(log2(max(abs(simValue), exp2(-14.0)))) - 10.0);
      return floor(simValue / simUnit + 0.5) * simUnit;
    }`,
  )
  .join('\n');

const onlyIf = (test: string, ...lines: string[]): string => ['', test, ...lines, '#endif', ''].join('\n');

/** From here on the varying's name means a copy, which a function fills. A local of the same name still hides it. */
function roundedCopy(type: string, name: string, length: string | undefined): string {
  const [size, loop, index] = length
    ? [`[${length}]`, `for (int simAt = 0; simAt < ${length}; simAt++)`, '[simAt]']
    : ['', '', ''];
  return `highp ${type} simCopyOf${name}${size};
void simRound${name}() { ${loop} simCopyOf${name}${index} = simToHalf(${name}${index}); }
#define ${name} simCopyOf${name}`;
}

/** Rounds each input of a fragment shader that is not `highp`. Its arithmetic stays in 32 bits. */
export function withHalfFloats(source: string): string {
  const names = new Set<string>();
  const rounded = source
    .replace(COMMENT, ' ')
    .replace(
      DEFAULT_PRECISION,
      (statement, precision) => `${statement}\n#undef SIM_HALF\n${precision === 'highp' ? '' : '#define SIM_HALF\n'}`,
    )
    .replace(VARYING, (declaration, precision: string | undefined, type: string, list: string) => {
      if (precision === 'highp') return declaration;
      const copies = list.split(',').map((each) => {
        const [, name = '', length] = NAME_AND_LENGTH.exec(each) ?? [];
        // Rounding would use it, and a varying that is never used need not come from the vertex shader.
        if (source.split(new RegExp(`\\b${name}\\b`)).length === 2) return '';
        names.add(name);
        return roundedCopy(type, name, length);
      });
      const helpers = onlyIf('#ifndef SIM_HELPERS', '#define SIM_HELPERS', TO_HALF);
      return declaration + onlyIf(precision ? '#if 1' : '#ifdef SIM_HALF', helpers, ...copies);
    });
  if (names.size === 0) return source;
  const rounding = [...names].map((name) => onlyIf(`#ifdef ${name}`, `simRound${name}();`)).join('');
  return `${rounded.replace(/\bmain(?=\s*\()/g, 'simMain')}\nvoid main() {${rounding}simMain(); }`;
}

/** A shader that asks whether there is `highp` is told no, and one that uses it does not compile. */
export const withoutHighp = (source: string): string =>
  source.replace(/\bGL_FRAGMENT_PRECISION_HIGH\b/g, 'SIM_NEVER_DEFINED').replace(/\bhighp\b/g, 'thisGpuHasNoHighp');

const DARKEN = '#define texture2D(picture, at) (texture2D(picture, at) * vec4(vec3(texture2D(picture, at).a), 1.0))\n';

/** As if pictures that were already premultiplied had been premultiplied on upload. */
export const withDarkFringes = (source: string): string =>
  source.replace(/^(\s*#version.*\n)?/, (version) => version + DARKEN);
