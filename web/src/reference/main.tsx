import { mount } from '../lib/mount.ts';
import { Reference } from './Reference.tsx';

mount(<Reference guide={document.getElementById('app')?.dataset.guide} />);
