"""What the GUI hands to the document objects. `gui_hook.GuiServices` describes each."""

from .providers import attach_view_provider
from .sheet.painting import painting_deferred
from .sheet.pdf import pdf_of
from .sheet.threads import deliver_thread_results, thread_pool
from .sheet.window import style_items

__all__ = [
    "attach_view_provider",
    "deliver_thread_results",
    "painting_deferred",
    "pdf_of",
    "style_items",
    "thread_pool",
]
