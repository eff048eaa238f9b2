const WAV_HEADER_BYTES = 44;
const WAV_BYTE_RATE_AT = 28;
/** Layer III's bit rates in kbit/s, by the index in a frame's header. */
const MPEG1_RATES = [0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320];
const MPEG2_RATES = [0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160];
const USUAL_RATE = 128;

/** A sound file's length in seconds. It is right for a plain WAV or a constant-rate MP3, and a guess for the rest. */
export function lengthOfSound(bytes: Uint8Array): number {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const name = String.fromCharCode(...bytes.subarray(0, 4));
  if (name === 'RIFF') return (bytes.length - WAV_HEADER_BYTES) / view.getUint32(WAV_BYTE_RATE_AT, true);
  const start = name.startsWith('ID3') ? 10 + bytes.subarray(6, 10).reduce((size, byte) => size * 128 + byte, 0) : 0;
  const [sync, version = 0, rates = 0] = bytes.subarray(start);
  const rate = sync === 0xff ? (version & 8 ? MPEG1_RATES : MPEG2_RATES)[rates >> 4] : undefined;
  return ((bytes.length - start) * 8) / ((rate || USUAL_RATE) * 1000);
}
