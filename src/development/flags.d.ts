/** Set by the build. In a release it is false, and the code behind it is left out. */
declare const DEVELOPMENT: boolean;
/** Set by the build: whether a development build says so on screen. Only the one for pictures and tests does not. */
declare const MARKED: boolean;
