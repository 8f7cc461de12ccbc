#pragma once

#include "core/data/import.h"
#include "ui/controls/form_row.h"

namespace epi {

class DataController;

/// Rows of controls for the Data view. They are rebuilt whenever the table or the number of matches changes.
class DataForm : public QWidget {
    Q_OBJECT

public:
    enum class Kind : std::uint8_t { Import, Selection, Fit, Reproduction };
    DataForm(Document& document, DataController& controller, Kind kind, QWidget* parent = nullptr);

    void rebuild();

private:
    using Choices = std::vector<FormRow::Choice>;
    using Pick = std::function<void(DataChoice&, const std::string& key)>;

    void follow();
    FormRow& addRow(const QString& name);
    void addChoice(FormRow& row, const QString& name, const FormRow::Words& words,
                   const std::function<Choices()>& choices, const std::function<std::string()>& read, const Pick& pick,
                   bool labelled = true);
    void addNumber(FormRow& row, const QString& name, const FormRow::Words& words, const FormRow::Read& read,
                   const std::function<void(DataChoice&, double)>& write);
    [[nodiscard]] Choices columnChoices(const QString& none) const;

    // import_rows.cpp
    void addLayoutRow();
    void addReadingRow();
    void addFilterRow();
    void addRepeatsChoice(FormRow& row);
    // match_rows.cpp
    void addRangeRow();
    void addMatchRow(std::size_t index);
    void addOffersRow();
    // fit_rows.cpp
    void addFreeMenu(FormRow& row);
    FormRow& addFitRow();
    void addFurtherRow(FormRow& fitRow);
    void addDeaths(FormRow& row);
    void showAsSwitch(QAbstractButton* button, const std::function<bool()>& isOn);
    void addReproductionRow();

    Document& document_;
    DataController& controller_;
    Kind kind_;
    QWidget* rows_ = nullptr;
    /// Whether the further row of a fit was asked for. It also shows while something in it is in use.
    bool further_ = false;
    std::shared_ptr<const Import> import_;
    ModelPtr model_;
    /// The number of columns of each match; empty while there is no table.
    std::vector<std::size_t> outline_;
};

} // namespace epi
