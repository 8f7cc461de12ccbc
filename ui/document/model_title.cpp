#include "ui/document/model_title.h"

#include "core/store/catalogue.h"
#include "ui/document/document.h"
#include "ui/style/wording.h"

#include <QCoreApplication>
#include <QFileInfo>

namespace epi {

QString modelTitle(const Document& document) {
    const Model& model = document.model();
    if (!model.id.empty())
        return qs(model.presentation.title);
    if (!document.path().isEmpty())
        return QFileInfo(document.path()).fileName();
    if (model.presentation.title.empty())
        return QCoreApplication::translate("epi::ModelChooser", "My model");
    const bool edited = std::ranges::count(builtInEntries(), model.presentation.title, &ModelEntry::title) > 0;
    return edited ? QCoreApplication::translate("epi::ModelChooser", "%1 (edited)").arg(qs(model.presentation.title))
                  : qs(model.presentation.title);
}

} // namespace epi
