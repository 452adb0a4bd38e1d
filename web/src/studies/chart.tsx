import { mount } from '../lib/mount.ts';
import { ChartPage } from './ChartPage.tsx';

mount(<ChartPage />);
