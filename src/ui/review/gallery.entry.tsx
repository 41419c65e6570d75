import type { Gallery } from '../../protocol/gallery.ts';
import { renderPage } from '../render-page.tsx';
import { GalleryView } from './gallery-view.tsx';

renderPage((data) => <GalleryView gallery={data as Gallery} />);
