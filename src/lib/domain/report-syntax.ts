import { Tokenizer, type TokenizerObject } from 'marked';

const LONGEST_STRETCH = 500;
const never = (): undefined => undefined;

/** How a report's Markdown is read. HTML, link definitions and bare addresses stay the text that they are. */
export const REPORT_TOKENIZER: TokenizerObject = {
  html: never,
  tag: never,
  def: never,
  url: never,
  /** Marked would look for an @ to the end of a word, anew at each underscore. It joins the stretches again. */
  inlineText(source) {
    return Tokenizer.prototype.inlineText.call(this, source.slice(0, LONGEST_STRETCH));
  },
};
