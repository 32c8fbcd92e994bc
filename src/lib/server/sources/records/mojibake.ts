import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';

/** A UTF-8 trailing byte, as Latin-1 or Windows-1252 shows it. */
const TRAIL = '[\\x80-\\xBF€‚ƒ„…†‡ˆ‰Š‹ŒŽ‘’“”•–—˜™š›œžŸ]';
const MISREAD = new RegExp(`[ÂÃÄÅÎ]${TRAIL}|â${TRAIL}{2}`, 'g');

/** Mends UTF-8 that some program read as a Western code page and saved again: "RamÃ­rez". */
export function mendMojibake(text: string): string {
  return text.replace(MISREAD, (run) => {
    const bytes = Buffer.from(
      [...run].map((sign) => (sign <= '\xFF' ? sign.charCodeAt(0) : iconv.encode(sign, 'cp1252').readUint8())),
    );
    // "Ä" and "Å" before a quotation mark or a dash are more likely themselves.
    return isUtf8(bytes) && !/^[ÄÅÎ][”’–—»]/.test(run) ? bytes.toString() : run;
  });
}
