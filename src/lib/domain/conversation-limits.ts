/** Apart from the schemas, which would bring zod into the page's first load. */
export const MAX_TITLE_LENGTH = 120;
export const MAX_SEARCH_LENGTH = 200;
