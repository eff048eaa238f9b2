import './adapter';
import { GameApplication } from './src/application';

void new GameApplication().launch();
