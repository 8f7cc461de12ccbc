#pragma once

#include <QWidget>

namespace epi {

class Document;

/// A family of parameters with two indices, such as a contact matrix, as a grid of number fields.
class MatrixEditor : public QWidget {
    Q_OBJECT

public:
    MatrixEditor(Document& document, const std::vector<int>& quantities, QWidget* parent = nullptr);

    /// Larger matrices are edited in the model's text.
    static constexpr int largestSide = 5;
};

} // namespace epi
