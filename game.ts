// Importing the adapter installs it: Pixi, with what it needs to run on WeChat.
import './adapter';
import { GameApplication } from './src/application';

void new GameApplication().launch();
