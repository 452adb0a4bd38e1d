import { mount } from '../lib/mount.ts';
import { ProjectPage } from './ProjectPage.tsx';

mount(<ProjectPage />);
