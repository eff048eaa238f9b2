// To take a feature out of the game, delete its line here and its folder. Only endless/, which has Classic, and title/ must stay.
export { collection } from './collection';
export { endless } from './endless';
export { flock } from './flock';
export { levels } from './levels';
export { live } from './live';
export { maker } from './maker';
export { name } from './name';
export { ranking } from './ranking';
export { settings } from './settings';
export { title } from './title';
