using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace FormState.Api.Storage.Sqlite.Migrations
{
    /// <inheritdoc />
    public partial class ReceiverPauses : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<long>(
                name: "GoneAt",
                table: "Receivers",
                type: "INTEGER",
                nullable: true);

            migrationBuilder.AddColumn<long>(
                name: "PausedUntil",
                table: "Receivers",
                type: "INTEGER",
                nullable: true);
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropColumn(
                name: "GoneAt",
                table: "Receivers");

            migrationBuilder.DropColumn(
                name: "PausedUntil",
                table: "Receivers");
        }
    }
}
