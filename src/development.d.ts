/** Set by the build. In a release it is false, and the code behind it is left out. */
declare const DEVELOPMENT: boolean;
