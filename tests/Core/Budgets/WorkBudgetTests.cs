using FormState.Core.Budgets;

namespace FormState.Core.Tests.Budgets;

public class WorkBudgetTests
{
    [Theory]
    [InlineData(0, 100)]
    [InlineData(7, 170)]
    [InlineData(20_000, 200_100)]
    public void The_last_step_is_allowed_and_the_next_is_not(int inputBytes, long steps)
    {
        var budget = new WorkBudget(baseSteps: 100, maxBytes: 1);
        budget.Allow(inputBytes);

        for (var step = 0; step < steps; step++)
        {
            budget.Spend(1);
        }

        Assert.Equal(steps, Assert.Throws<WorkLimitException>(() => budget.Spend(1)).Allowed);
    }

    [Fact]
    public void Memory_has_a_limit_of_its_own()
    {
        var budget = new WorkBudget(baseSteps: 1, maxBytes: 1_000);
        budget.Hold(1_000);

        Assert.Equal(WorkLimit.Bytes, Assert.Throws<WorkLimitException>(() => budget.Hold(1)).Limit);
    }

    [Fact]
    public void A_limit_that_was_passed_and_caught_still_stops_a_commit()
    {
        var budget = new WorkBudget(baseSteps: 1, maxBytes: 1);
        Assert.Throws<WorkLimitException>(() => budget.Spend(2));

        Assert.Throws<WorkLimitException>(budget.Commit);
    }

    [Fact]
    public void After_a_commit_work_is_only_counted()
    {
        var budget = new WorkBudget(baseSteps: 1, maxBytes: 1);

        budget.Commit();
        budget.Spend(1_000_000);

        Assert.Equal(1_000_000, budget.Steps);
    }

    [Fact]
    public void Work_goes_to_the_budget_that_was_entered_last()
    {
        var budget = WorkBudget.Unlimited();
        using (budget.Enter())
        {
            Work.Spend(1);
            var free = Work.MeasureForFree(() => SpendAndGive(10));
            var paid = Work.Measure(() => SpendAndGive(100));

            Assert.Equal((10, 100), (free.Cost.Steps, paid.Cost.Steps));
        }

        Work.Spend(1_000);
        Assert.Equal(101, budget.Steps);
    }

    private static int SpendAndGive(int steps)
    {
        Work.Spend(steps);
        return steps;
    }
}
